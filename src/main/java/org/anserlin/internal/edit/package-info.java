/** A design file as a form: its fields, changes to its text, and its mistakes with their fixes. */
package org.anserlin.internal.edit;
