/** The colours of the land beside a road. Not exported. */
@NullMarked
package dev.switchback.scene.land;

import org.jspecify.annotations.NullMarked;
