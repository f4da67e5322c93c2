# Everyday senses.
special.special             abstract
draftsman.dessinateur       abstract
hunk.gros_morceau           abstract
bypass.deviation            abstract
resort.station_balneaire    abstract
fellow.camarade             abstract
print.impression            abstract
outlet.prise                abstract
harm.nuire                  event (agent theme)
plug.brancher               event (agent theme)
wreck.detruire              event (agent theme)
compensate.compenser        event (agent theme)
advertise.promouvoir        event (agent theme)
survey.etudier              event (agent theme)
escape.echapper_2           event (agent theme)
qualify.qualifier           event (agent theme)
strip.depouiller            event (agent theme)
route.parcours              abstract
mild.clement                property
climb.monter                event (agent theme)
devote.consacrer            event (agent theme)
attract.seduire             event (agent theme)
slip.glisser                event (agent theme)
melt.fondre                 event (agent theme)
attribute.attribuer         event (agent theme)
cook.cuire                  event (agent theme)
plunge.plonger              event (agent theme)
encourage.inciter           event (agent theme)
firm.cabinet                abstract
synthesis.synthese          abstract
component.volet             abstract
fame.notoriete              abstract
