package dev.switchback.game.circuits;

/** Where a page's circuits come from. */
enum CircuitSource {
  PRESETS("Presets"),
  HULL("Hairpins"),
  RADIAL("Flowing"),
  FAVOURITES("Favourites"),
  MY_TRACKS("My tracks");

  final String label;

  CircuitSource(String label) {
    this.label = label;
  }
}
