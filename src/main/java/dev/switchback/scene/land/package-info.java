/** The shape of the land beside a road, as a cross-section at each distance. Not exported. */
@NullMarked
package dev.switchback.scene.land;

import org.jspecify.annotations.NullMarked;
