/**
 * All that is kept on disk: result folders, scenario files, data exports and what is remembered for a user. Start at
 * {@link org.robotaxi.store.Scenarios} to read, and at {@link org.robotaxi.store.ResultFolder} or
 * {@link org.robotaxi.store.ScenarioFile} to write.
 */
@NullMarked
package org.robotaxi.store;

import org.jspecify.annotations.NullMarked;
