/** Runs the steps, and holds their result: the immutable design and its JSON form. */
package org.anserlin.internal.design;
