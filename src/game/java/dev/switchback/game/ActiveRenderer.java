package dev.switchback.game;

import dev.switchback.game.display.CpuDisplay;
import dev.switchback.game.display.Display;
import dev.switchback.game.display.GlDisplay;
import dev.switchback.game.hud.HudSprites;
import dev.switchback.game.platform.GlDriver;
import dev.switchback.game.play.GameDrive;
import dev.switchback.game.ui.Canvas;
import dev.switchback.game.view.CarArt;
import java.util.stream.Stream;

/** The renderer in use, with the preloader that paints its sprites. */
final class ActiveRenderer implements AutoCloseable {
  final boolean usesGl;
  final Display display;
  final Preloader preloader;
  private boolean hasDrawn;

  ActiveRenderer(boolean usesGl, GlDriver driver, CarArt art) {
    this.usesGl = usesGl;
    display = usesGl ? new GlDisplay() : new CpuDisplay(driver);
    preloader = new Preloader(display, art);
  }

  void draw(GameDrive drive, Views views, Canvas canvas, HudSprites hud, int framebuffer) {
    if (!hasDrawn) {
      hasDrawn = true;
      preloader.paintNow(
          Stream.concat(views.frames().stream(), Stream.of(canvas.frame)).toList(), views.size());
    }
    views.draw(canvas, display, framebuffer);
    preloader.follow(drive, views.size(), hud);
  }

  @Override
  public void close() {
    preloader.close();
    display.close();
  }
}
