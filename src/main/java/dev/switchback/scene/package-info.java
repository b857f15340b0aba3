/** The camera, light and weather, themes, and what stands beside the road. */
@NullMarked
package dev.switchback.scene;

import org.jspecify.annotations.NullMarked;
