/**
 * The command line, declared once as {@link Verb} and {@link Flag}. Parsing, help, shell completion
 * and the manual page all derive from those two tables.
 */
@NullMarked
package org.cubeandconquer.cli.syntax;

import org.jspecify.annotations.NullMarked;
