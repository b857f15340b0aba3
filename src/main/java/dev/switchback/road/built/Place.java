package dev.switchback.road.built;

/**
 * Where on Earth a road is, and in which season. What is not known is NaN.
 *
 * @param latitude degrees north
 * @param longitude degrees east
 * @param datum the height above the sea, in metres, of the road's height 0
 * @param month in which it was recorded, from 1 to 12; 0 if that is not known
 */
public record Place(double latitude, double longitude, double datum, int month) {}
