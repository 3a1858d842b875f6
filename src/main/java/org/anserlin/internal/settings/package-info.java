/** Keys described as data, and their values read from TOML or options with the place of each. */
package org.anserlin.internal.settings;
