/**
 * The segment projector: a scene, a camera and sprites become a frame of plain data. No natives, no
 * clock.
 *
 * <p>This package holds what a host uses. {@code Projector.project} calls the stages by name, and
 * each lives in a package below this one: {@code road}, {@code land}, {@code sprites} and {@code
 * sky}. They share a {@code view}, and fill in a {@code frame}. The classic algorithm is {@code
 * road.SegmentProjection}.
 */
@NullMarked
package dev.switchback.projection;

import org.jspecify.annotations.NullMarked;
