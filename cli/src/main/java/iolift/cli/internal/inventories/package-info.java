/** The tables and charts of the study of inventories. Not public API. */
@NullMarked
package iolift.cli.internal.inventories;

import org.jspecify.annotations.NullMarked;
