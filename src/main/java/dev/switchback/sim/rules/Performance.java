package dev.switchback.sim.rules;

/**
 * What a type of car can do under one edition of the rules.
 *
 * @param topSpeed metres a second
 * @param acceleration from rest, in metres a second squared
 * @param grip the most sideways acceleration on a dry road, in metres a second squared
 */
public record Performance(double topSpeed, double acceleration, double grip) {}
