/**
 * Reads the polylines in other programs' files. {@code FormatReader} is the way in. Not exported.
 */
@NullMarked
package dev.switchback.road.read;

import org.jspecify.annotations.NullMarked;
