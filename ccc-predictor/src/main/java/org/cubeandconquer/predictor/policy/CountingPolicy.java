package org.cubeandconquer.predictor.policy;

import java.math.BigInteger;
import org.cubeandconquer.api.Formula;
import org.cubeandconquer.api.Limits;

/**
 * Divides the time of a count between listing the models and the counter. Whichever has accounted
 * for more models a second leads, and the other gets a small part in case that changes. It is not
 * thread-safe.
 */
public final class CountingPolicy {
  /** How many models are listed first, to see whether listing them all is hopeless. */
  public static final int SAMPLE = 64;

  /** From an estimate of 2 to this many models, the counter goes first. */
  private static final int HOPELESS_BITS = 36;

  /** The usual turns, of 10 ms each, that a counter which goes first gets before it is judged. */
  private static final int HEAD_START_TURNS = 100;

  /** The part of the leader's time that the other gets. */
  private static final double HEDGE = 0.05;

  /** What either costs to start in a fresh JVM, likewise. The hedge must save that up first. */
  private static final int START_TURNS = 40;

  /** What a start costs besides, for each literal: about the work of simplifying. */
  private static final double START_TURNS_PER_LITERAL = 0.0005;

  /** Until listing has run, it is taken to find 2 to this many models a second. */
  private static final int FASTEST_LISTING_BITS = 22;

  /** Listing that is slower by 2 to this many gets no time at all. */
  private static final int BEYOND_HOPE_BITS = 10;

  /** The part of the free memory for the cache: below that at which solvers are asked to shed. */
  private static final double CACHE = 0.4;

  /**
   * About twice what preparing a counter takes at its peak, so that listing keeps the other half.
   */
  private static final long BYTES_PER_LITERAL = 250;

  /** A turn is this part of the work so far, since a lower bound is dear on a large formula. */
  private static final int TURNS_PER_DOUBLING = 16;

  private static final long LONGEST_TURN = Limits.WORK_PER_SECOND / 2;

  private final double headStartSeconds;
  private final double startSeconds;
  private final int freeVariables;
  private double listingSeconds;
  private int listedBits;
  private double countingSeconds;
  private int countedBits;

  /**
   * Starts a contest.
   *
   * @param freeVariables how many are in no clause, and so double both sides' counts for nothing
   */
  public CountingPolicy(Tuning tuning, Formula formula, int freeVariables, boolean counterFirst) {
    double turn = (double) tuning.turnWork() / Limits.WORK_PER_SECOND;
    headStartSeconds = counterFirst ? HEAD_START_TURNS * turn : 0;
    startSeconds = (START_TURNS + START_TURNS_PER_LITERAL * formula.literals()) * turn;
    this.freeVariables = freeVariables;
  }

  /** Returns the work that finding the sample may take. */
  public static long sampleWork(Formula formula) {
    return Limits.WORK_PER_SECOND / 20 + 100L * formula.literals();
  }

  /**
   * Judges a sample. Listing varies the last variables first: if 2^6 models differ in 10 of 100
   * variables, it guesses that there are 2^60 in all.
   */
  public static boolean isListingHopeless(long models, int varied, int variables) {
    return models == SAMPLE && variables / Math.max(1.0, varied) * log2(SAMPLE) >= HOPELESS_BITS;
  }

  /** Returns whether a counter can join a listing, and not end it for want of memory. */
  public static boolean hasRoomFor(Formula formula, long limit) {
    return BYTES_PER_LITERAL * formula.literals() <= limit;
  }

  /** Returns the bytes that a counter may fill. Those in use may be mostly garbage. */
  public static long cacheBytes(long limit, long used) {
    return (long) (CACHE * Math.max(limit - used, limit / 2));
  }

  /** Returns the work of a counter's next turn on one thread. */
  public static long turnWork(Tuning tuning, long soFar) {
    return Math.max(tuning.turnWork(), Math.min(LONGEST_TURN, soFar / TURNS_PER_DOUBLING));
  }

  /** Notes a turn of listing, and how many models listing has found by now. */
  public void listed(long nanos, BigInteger models) {
    listingSeconds += nanos / 1e9;
    listedBits = models.bitLength();
  }

  /** Notes a turn of the counter, and its lower bound after that. */
  public void counted(long nanos, BigInteger bound) {
    countingSeconds += nanos / 1e9;
    countedBits = bound.bitLength();
  }

  /** Returns whether the next turn is the counter's. */
  public boolean isCountersTurn() {
    if (countingSeconds < headStartSeconds) {
      return true;
    }
    double lead = countedBits == 0 ? -1 : pace(countedBits, countingSeconds) - listingPace();
    return lead > 0
        ? lead > BEYOND_HOPE_BITS || !isOwed(listingSeconds, countingSeconds)
        : isOwed(countingSeconds, listingSeconds);
  }

  private double listingPace() {
    return listingSeconds == 0
        ? freeVariables + FASTEST_LISTING_BITS
        : pace(listedBits, listingSeconds);
  }

  /** Returns the binary logarithm of the models a second. */
  private static double pace(int bits, double seconds) {
    return bits - log2(seconds);
  }

  private boolean isOwed(double seconds, double ofLeader) {
    return seconds + startSeconds < HEDGE * ofLeader;
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
