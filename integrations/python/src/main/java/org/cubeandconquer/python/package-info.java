/**
 * What the Python package calls, and no API of its own. Each call from Python is dear, and so is
 * each class that it sees, so this side takes and gives only numbers, strings and arrays.
 */
@NullMarked
package org.cubeandconquer.python;

import org.jspecify.annotations.NullMarked;
