/** Draws frames with OpenGL 3.3 core, in the host's context. */
@NullMarked
package dev.switchback.gl;

import org.jspecify.annotations.NullMarked;
