/**
 * The page of {@code --report}, which shows why a run went as it did. Events are summed as they
 * come, so neither memory nor the page grows with the run.
 */
@NullMarked
package org.cubeandconquer.cli.report;

import org.jspecify.annotations.NullMarked;
