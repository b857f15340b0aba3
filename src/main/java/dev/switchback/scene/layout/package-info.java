/** Decides what each segment looks like and what stands beside it. Not exported. */
@NullMarked
package dev.switchback.scene.layout;

import org.jspecify.annotations.NullMarked;
