package dev.switchback.course.biome;

import dev.switchback.road.built.LandShape;

/**
 * One side of a place: a shape with its size.
 *
 * @param name what a theme knows it by
 * @param height metres up or down; noise varies it within this range
 * @param from metres of level ground between the road's edge and the shape
 * @param wet whether there is a sea or a river at the bottom
 * @param built whether buildings line the road
 * @param walled whether the rail runs all along it
 */
public record Landform(
    String name,
    LandShape shape,
    Range height,
    Range from,
    boolean wet,
    boolean built,
    boolean walled) {}
