/** Runs the steps, for a new design or a measured one, and holds their result. */
package org.anserlin.internal.design;
