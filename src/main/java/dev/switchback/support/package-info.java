/** Arithmetic, hashing and text reading that every layer shares. Not exported. */
@NullMarked
package dev.switchback.support;

import org.jspecify.annotations.NullMarked;
