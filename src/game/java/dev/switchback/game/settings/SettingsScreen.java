package dev.switchback.game.settings;

import dev.switchback.game.play.GameDrive;
import dev.switchback.game.save.Setting;
import dev.switchback.game.screen.Navigator;
import dev.switchback.game.screen.Screen;
import dev.switchback.game.screen.SettingsColumn;
import dev.switchback.game.ui.Widgets;
import java.util.List;

/** Sound, picture and units. */
public final class SettingsScreen implements Screen {
  private static final double WIDE = 500;

  private static final double ROWS = 12;

  /** The rows share the height that a page has between its title and its hint. */
  private static final double PITCH = 583 / ROWS;

  /** "Back" shares the last row with "Controls". */
  private static final double BACK_WIDE = 180;

  private static final double BUTTON_GAP = 4;

  private static final List<String> SWITCH = List.of("Off", "On");

  private final Navigator navigator;
  private final Screen previous;

  public SettingsScreen(Navigator navigator, Screen previous) {
    this.navigator = navigator;
    this.previous = previous;
  }

  @Override
  public void advance(GameDrive drive, long nanos) {
    previous.advance(drive, nanos);
  }

  @Override
  public void show(Widgets ui) {
    double left = (ui.canvas.width - WIDE) / 2;
    double top = Screen.page(ui.canvas, "Settings", ROWS * PITCH);
    SettingsColumn menu = new SettingsColumn(navigator.settings(), ui, left, top, WIDE, PITCH);
    menu.setting("Speed in", Setting.MILES, List.of("km/h", "mph"));
    menu.setting("Brake for corners", Setting.BRAKING_ASSIST, SWITCH);
    menu.setting("Rear-view mirror", Setting.MIRROR, SWITCH);
    menu.setting("Music", Setting.MUSIC_VOLUME, 1, " / 10");
    menu.setting("Engines and effects", Setting.EFFECTS_VOLUME, 1, " / 10");
    menu.setting("Full screen", Setting.FULL_SCREEN, SWITCH);
    menu.setting("Reduced motion", Setting.REDUCED_MOTION, SWITCH);
    menu.setting("Drawn by", Setting.RENDERER, List.of("Automatic", "OpenGL", "Processor"));
    menu.setting("Render scale", Setting.RENDER_PERCENT, 10, "%");
    menu.setting("Lower it when slow", Setting.AUTO_SCALE, SWITCH);
    menu.setting("Retro pixels", Setting.RETRO, SWITCH);
    double lastRow = top + (ROWS - 1) * PITCH;
    if (ui.button("Controls", left, lastRow, WIDE - BACK_WIDE - BUTTON_GAP)) {
      navigator.show(new ControlsScreen(navigator, this));
    }
    if (ui.back("Back", left + WIDE - BACK_WIDE, lastRow, BACK_WIDE)) {
      navigator.show(previous);
    }
    Screen.hint(
        ui.canvas,
        "A lower render scale is faster on a slow machine    F11 full screen    F12 screenshot");
  }
}
