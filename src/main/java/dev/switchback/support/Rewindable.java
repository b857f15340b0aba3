package dev.switchback.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class, or every class of a package, whose fields a {@link Snapshot} saves. It leaves out
 * those that are {@code transient}, which suits large tables that never change or only grow.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface Rewindable {}
