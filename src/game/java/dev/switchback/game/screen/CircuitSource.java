package dev.switchback.game.screen;

/** Where a page's circuits come from. */
enum CircuitSource {
  PRESETS,
  HULL,
  RADIAL,
  FAVOURITES,
  MY_TRACKS
}
