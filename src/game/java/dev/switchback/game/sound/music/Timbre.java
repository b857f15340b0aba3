package dev.switchback.game.sound.music;

/** What a part is played on. */
sealed interface Timbre permits Instrument, Drum {}
