package dev.switchback.game.sound.music;

/**
 * One note of a score.
 *
 * @param start in sixteenths from the beginning
 * @param length in sixteenths
 * @param pitch as in MIDI; for a drum, semitones from its usual tuning
 * @param velocity 1 for an accent, and less otherwise
 * @param side where it lies in its part's width, from -1 to 1
 */
record Note(Part part, int start, int length, int pitch, double velocity, double side) {
  Note longer(int more) {
    return new Note(part, start, length + more, pitch, velocity, side);
  }
}
