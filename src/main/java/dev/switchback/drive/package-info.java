/**
 * The game's own driving. Make a {@link dev.switchback.drive.Drive} on a scene, add a {@link
 * dev.switchback.drive.Car} for each player and rival, set their controls, step, and read them. A
 * host that wants only pictures needs none of it.
 *
 * @since 1.2.0
 */
@NullMarked
package dev.switchback.drive;

import org.jspecify.annotations.NullMarked;
