/** JMH benchmarks, and the files that {@code benchmarks/measure} needs beside them. */
@NullMarked
package iolift.benchmarks.internal;

import org.jspecify.annotations.NullMarked;
