/**
 * What the command's HTML pages are made of: plots, tables and escaped text. A page needs no other
 * file and no script.
 */
@NullMarked
package org.cubeandconquer.cli.html;

import org.jspecify.annotations.NullMarked;
