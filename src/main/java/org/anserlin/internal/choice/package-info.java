/** Chooses the layout that meets the goals with the fewest parts. */
package org.anserlin.internal.choice;
