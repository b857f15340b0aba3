/**
 * What a car can hit and where it is timed, as plain facts about a road. The simulation obeys them
 * and the scenery shows them, so a change here changes lap times. Not exported.
 */
@NullMarked
package dev.switchback.course;

import org.jspecify.annotations.NullMarked;
