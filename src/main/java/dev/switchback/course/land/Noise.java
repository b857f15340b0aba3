package dev.switchback.course.land;

import static dev.switchback.support.Maths.lerp;
import static dev.switchback.support.Maths.smoothstep;

import dev.switchback.road.Road;
import dev.switchback.support.Hash;

/** Value noise in [0, 1) along a road. On a lap it is continuous across the start line. */
public final class Noise {
  private final long seed;
  private final double perMetre;
  private final long lapCells;

  /** Makes noise with about one feature in each {@code wavelength} metres. */
  public Noise(Road road, long seed, double wavelength) {
    this.seed = seed;
    lapCells = road.closed() ? Math.max(1, Math.round(road.length() / wavelength)) : 0;
    perMetre = road.closed() ? (double) lapCells / road.length() : 1 / wavelength;
  }

  /** The value in one of any number of unrelated streams. */
  public double at(double distance, long stream) {
    double place = distance * perMetre;
    long cell = (long) Math.floor(place);
    long key = seed + stream;
    return lerp(knot(key, cell), knot(key, cell + 1), smoothstep(0, 1, place - (double) cell));
  }

  /** The value between two neighbouring streams, which makes noise in two dimensions. */
  double between(double distance, double stream) {
    long first = (long) Math.floor(stream);
    return lerp(
        at(distance, first), at(distance, first + 1), smoothstep(0, 1, stream - (double) first));
  }

  private double knot(long key, long cell) {
    return Hash.unit(key, lapCells == 0 ? cell : Math.floorMod(cell, lapCells));
  }
}
