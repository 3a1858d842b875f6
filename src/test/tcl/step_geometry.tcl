# The corners and upright cylinders of a STEP file, as Open CASCADE reads them: one line of JSON.
pload MODELING XDE

proc geometry {path} {
    testreadstep $path shape
    set corners {}
    foreach vertex [explode shape V] {
        mkpoint point $vertex
        coord point x y z
        lappend corners "\[[dval x],[dval y],[dval z]\]"
    }
    set cylinders {}
    foreach face [explode shape F] {
        mksurface surface $face
        set pattern {CylindricalSurface\s+Origin :(\S+), (\S+), \S+\s+Axis\s+:-?0, -?0, -?1\s.*Radius :(\S+)}
        if {[regexp $pattern [dump surface] -> atX atY radius]} {
            lappend cylinders "\[$atX,$atY,[expr {2 * $radius}]\]"
        }
    }
    puts "GEOMETRY {\"corners\":\[[join $corners ,]\],\"cylinders\":\[[join $cylinders ,]\]}"
}
