# Everyday senses.
special.special             noun         spécial:masc
draftsman.dessinateur       noun         dessinateur:masc cost=1.5/0
hunk.gros_morceau           noun         gros* morceau*:masc
bypass.deviation            noun         déviation:fem cost=1.5/0
resort.station_balneaire    noun         station* balnéaire*:fem
fellow.camarade             noun         camarade:either cost=1.5/0
print.impression            noun         impression:fem cost=1.5/0
outlet.prise                noun         prise:fem cost=1.5/0
harm.nuire                  verb         nuire (agent theme:dat|à)
plug.brancher               verb         brancher (agent theme)
wreck.detruire              verb         détruire (agent theme)
compensate.compenser        verb         compenser (agent theme)
advertise.promouvoir        verb         promouvoir (agent theme)
survey.etudier              verb         étudier (agent theme)
escape.echapper_2           verb         échapper (agent theme:dat|à)
qualify.qualifier           verb         qualifier (agent theme)
strip.depouiller            verb         dépouiller (agent theme)
route.parcours              noun         parcours:masc
mild.clement                adjective    clément
climb.monter                verb         monter (agent theme)
devote.consacrer            verb         consacrer (agent theme)
attract.seduire             verb         séduire (agent theme)
slip.glisser                verb         glisser (agent theme)
melt.fondre                 verb         fondre (agent theme)
attribute.attribuer         verb         attribuer (agent theme)
cook.cuire                  verb         cuire (agent theme)
plunge.plonger              verb         plonger (agent theme)
encourage.inciter           verb         inciter (agent theme)
firm.cabinet                noun         cabinet:masc
synthesis.synthese          noun         synthèse:fem
component.volet             noun         volet:masc
fame.notoriete              noun         notoriété:fem:mass
