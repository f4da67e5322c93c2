# Everyday senses.
special.special             noun         special
draftsman.dessinateur       noun         draftsman
hunk.gros_morceau           noun         hunk
bypass.deviation            noun         bypass
resort.station_balneaire    noun         resort
fellow.camarade             noun         fellow
print.impression            noun         print
outlet.prise                noun         outlet
harm.nuire                  verb         harm (agent theme)
plug.brancher               verb         plug (agent theme)
wreck.detruire              verb         wreck (agent theme)
compensate.compenser        verb         compensate (agent theme)
advertise.promouvoir        verb         advertise (agent theme)
survey.etudier              verb         survey (agent theme)
escape.echapper_2           verb         escape (agent theme)
qualify.qualifier           verb         qualify (agent theme)
strip.depouiller            verb         strip (agent theme)
route.parcours              noun         route cost=1.5/0
mild.clement                adjective    mild cost=1.5/0
climb.monter                verb         climb (agent theme)
devote.consacrer            verb         devote (agent theme)
attract.seduire             verb         attract (agent theme)
slip.glisser                verb         slip (agent theme)
melt.fondre                 verb         melt (agent theme)
attribute.attribuer         verb         attribute (agent theme)
cook.cuire                  verb         cook (agent theme)
plunge.plonger              verb         plunge (agent theme)
encourage.inciter           verb         encourage (agent theme)
firm.cabinet                noun         firm cost=1.5/0
synthesis.synthese          noun         synthesis cost=1.5/0
component.volet             noun         component cost=1.5/0
fame.notoriete              noun         fame:mass cost=1.5/0
