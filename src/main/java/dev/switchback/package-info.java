/** What every part of the engine shares: the exception for bad input. */
@NullMarked
package dev.switchback;

import org.jspecify.annotations.NullMarked;
