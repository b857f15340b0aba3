/**
 * Dresses the course: decides what each segment, and all that stands there, looks like. Not
 * exported.
 */
@NullMarked
package dev.switchback.scene.layout;

import org.jspecify.annotations.NullMarked;
