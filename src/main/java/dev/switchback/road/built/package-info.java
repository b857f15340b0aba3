/**
 * The engine's own roads beyond their geometry: the sampled track with its walls, paving and
 * origin, and the fingerprint. Not exported.
 */
@NullMarked
package dev.switchback.road.built;

import org.jspecify.annotations.NullMarked;
