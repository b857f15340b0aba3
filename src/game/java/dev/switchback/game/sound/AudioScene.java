package dev.switchback.game.sound;

import dev.switchback.scene.Conditions;
import dev.switchback.sim.SimCar;
import dev.switchback.sim.World;
import java.util.List;

/** All that can be heard in a drive, and the one or two cars from which it is heard. */
public record AudioScene(World world, Conditions conditions, List<SimCar> players) {}
