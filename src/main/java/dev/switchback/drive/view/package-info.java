/** Shows the simulation with the kit's parts, for a drive and for the game. Not exported. */
@NullMarked
package dev.switchback.drive.view;

import org.jspecify.annotations.NullMarked;
