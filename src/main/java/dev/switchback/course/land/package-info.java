/** The shape of the ground beside a road, as a profile at each distance. Not exported. */
@NullMarked
package dev.switchback.course.land;

import org.jspecify.annotations.NullMarked;
