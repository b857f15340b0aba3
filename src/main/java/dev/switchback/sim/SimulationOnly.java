package dev.switchback.sim;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * Marks a method that writes a car or a world, and is public only for the simulation's sessions and
 * traffic. {@code ArchitectureTest} keeps hosts and drivers from calling it.
 */
@Target(ElementType.METHOD)
public @interface SimulationOnly {}
