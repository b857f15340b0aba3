package dev.switchback.road.built;

/**
 * Where on Earth a road is. What is not known is NaN.
 *
 * @param latitude degrees north
 * @param longitude degrees east
 * @param datum the height above the sea, in metres, of the road's height 0
 */
public record Place(double latitude, double longitude, double datum) {}
