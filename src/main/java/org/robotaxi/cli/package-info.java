/** The command line: a class for each command, and the flags that commands share. */
@NullMarked
package org.robotaxi.cli;

import org.jspecify.annotations.NullMarked;
