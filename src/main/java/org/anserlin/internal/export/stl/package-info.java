/** Binary STL meshes. */
package org.anserlin.internal.export.stl;
