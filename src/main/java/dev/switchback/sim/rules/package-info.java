/** The editions of the rules, and the figures of the vehicles under them. Not exported. */
@NullMarked
package dev.switchback.sim.rules;

import org.jspecify.annotations.NullMarked;
