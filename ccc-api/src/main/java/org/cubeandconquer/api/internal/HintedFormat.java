package org.cubeandconquer.api.internal;

import java.io.OutputStream;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;
import org.cubeandconquer.api.spi.Context;
import org.cubeandconquer.api.spi.ProofFormat;
import org.cubeandconquer.api.spi.Verification;

/**
 * A format whose steps have hints, as those of LRAT do. Such proofs cannot be joined, so it refuses
 * {@link #write} with an {@link IllegalArgumentException}.
 */
public interface HintedFormat extends ProofFormat {
  /** Starts a proof. It is written by a check of the run, and is whole once that is flushed. */
  Verification writeHinted(Formula formula, OutputStream out, Limits limits, Context context);
}
