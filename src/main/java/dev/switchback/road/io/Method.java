package dev.switchback.road.io;

/** The ways in which a recipe can make its road. */
enum Method {
  ENDLESS,
  HULL,
  RADIAL,
  PIECES,
  FILE
}
