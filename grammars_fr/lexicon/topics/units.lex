# The vocabulary of units.
micrometer.unit             noun         micromètre:masc:measure
nanometer.unit              noun         nanomètre:masc:measure
liter.unit                  noun         litre:masc:measure
milliliter.unit             noun         millilitre:masc:measure
centiliter.unit             noun         centilitre:masc:measure
hectoliter.unit             noun         hectolitre:masc:measure
microgram.unit              noun         microgramme:masc:measure
kilobyte.unit               noun         kilooctet:masc:measure
kilohertz.unit              noun         kilohertz:masc:measure
kilobit.unit                noun         kilobit:masc:measure
megabyte.unit               noun         mégaoctet:masc:measure
megahertz.unit              noun         mégahertz:masc:measure
megabit.unit                noun         mégabit:masc:measure
gigabyte.unit               noun         gigaoctet:masc:measure
gigawatt.unit               noun         gigawatt:masc:measure
gigahertz.unit              noun         gigahertz:masc:measure
gigabit.unit                noun         gigabit:masc:measure
terabyte.unit               noun         téraoctet:masc:measure
terawatt.unit               noun         térawatt:masc:measure
terahertz.unit              noun         térahertz:masc:measure
terabit.unit                noun         térabit:masc:measure
millisecond.unit            noun         milliseconde:fem:measure
microsecond.unit            noun         microseconde:fem:measure
nanosecond.unit             noun         nanoseconde:fem:measure
square_foot.unit            noun         pied* carré*:masc:measure
square_mile.unit            noun         mile* carré*:masc:measure
tonne.unit                  noun         tonne:fem:measure
nautical_mile.unit          noun         mille* marin*:masc:measure
carat.unit                  noun         carat:masc:measure
degree_celsius.unit         noun         degré Celsius:masc:measure
degree_fahrenheit.unit      noun         degré Fahrenheit:masc:measure
ampere.unit                 noun         ampère:masc:measure
joule.unit                  noun         joule:masc:measure
kilowatt_hour.unit          noun         kilowattheure:masc:measure
kilometer_per_hour.unit     noun         kilomètre par heure:masc:measure
mile_per_hour.unit          noun         mile par heure:masc:measure
kibibyte.unit               noun         kibioctet:masc:measure
mebibyte.unit               noun         mébioctet:masc:measure
gibibyte.unit               noun         gibioctet:masc:measure
kb.unit                     noun         Ko:masc:measure:plural=Ko ; ko:masc:measure:plural=ko
mb.unit                     noun         Mo:masc:measure:plural=Mo
gb.unit                     noun         Go:masc:measure:plural=Go
tb.unit                     noun         To:masc:measure:plural=To
kib.unit                    noun         Kio:masc:measure:plural=Kio
mib.unit                    noun         Mio:masc:measure:plural=Mio
gib.unit                    noun         Gio:masc:measure:plural=Gio
km.unit                     noun         km:masc:measure:plural=km
cm.unit                     noun         cm:masc:measure:plural=cm
mm.unit                     noun         mm:masc:measure:plural=mm
km_h.unit                   noun         km/h:masc:measure:plural="km/h"
us_dollar.currency          noun         dollar* américain*:masc:measure
canadian_dollar.currency    noun         dollar* canadien*:masc:measure
pound_sterling.currency_2   noun         livre* sterling:fem:measure
swiss_franc.currency        noun         franc* suisse*:masc:measure
dinar.currency              noun         dinar:masc:measure
dirham.currency             noun         dirham:masc:measure
shekel.currency             noun         shekel:masc:measure
peseta.currency             noun         peseta:fem:measure
drachma.currency            noun         drachme:fem:measure
zloty.currency              noun         zloty:masc:measure
krona.currency              noun         couronne:fem:measure
bitcoin.currency            noun         bitcoin:masc:measure
m.unit                      noun         m:masc:measure:plural=m
foot.length                 noun         pied:masc:measure
