/** Reads the lines in other programs' files. {@code RoadFiles} is the way in. Not exported. */
@NullMarked
package dev.switchback.road.read;

import org.jspecify.annotations.NullMarked;
