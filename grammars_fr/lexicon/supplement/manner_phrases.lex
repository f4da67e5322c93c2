# Manner phrases.
significantly.maniere_significative adverb       de manière significative:manner cost=8/0 ; de façon significative:manner
effectively.maniere_efficace adverb       de manière efficace:manner cost=8/0 ; de façon efficace:manner
adequately.maniere_adequate adverb       de manière adéquate:manner cost=8/0 ; de façon adéquate:manner
appropriately.maniere_appropriee adverb       de manière appropriée:manner cost=8/0 ; de façon appropriée:manner
positively.maniere_positive adverb       de manière positive:manner cost=8/0 ; de façon positive:manner
coherently.maniere_coherente adverb       de manière cohérente:manner cost=8/0 ; de façon cohérente:manner
more_effectively.maniere_plus adverb       de manière plus efficace:manner ; de façon plus efficace:manner
decisively.maniere_decisive adverb       de manière décisive:manner cost=8/0 ; de façon décisive:manner
clearly.maniere_claire      adverb       de manière claire:manner ; de façon claire:manner
fairly.maniere_equitable    adverb       de manière équitable:manner ; de façon équitable:manner
thoroughly.maniere_approfondie adverb       de manière approfondie:manner cost=8/0 ; de façon approfondie:manner
substantially.maniere_substantielle adverb       de manière substantielle:manner ; de façon substantielle:manner
transparently.maniere_transparente adverb       de manière transparente:manner cost=8/0 ; de façon transparente:manner
systematically.maniere_systematique_2 adverb       de manière systématique:manner cost=8/0 ; de façon systématique:manner
equally.maniere_egale       adverb       de manière égale:manner ; de façon égale:manner
independently.maniere_independante adverb       de manière indépendante:manner cost=8/0 ; de façon indépendante:manner
considerably.maniere_considerable adverb       de manière considérable:manner ; de façon considérable:manner
uniformly.maniere_uniforme  adverb       de manière uniforme:manner ; de façon uniforme:manner
in_detail.maniere_detaillee adverb       de manière détaillée:manner ; de façon détaillée:manner
permanently.maniere_permanente adverb       de manière permanente:manner
dramatically.maniere_spectaculaire adverb       de manière spectaculaire:manner
democratically.maniere_democratique adverb       de manière démocratique:manner ; de façon démocratique:manner
urgently.maniere_urgente    adverb       de manière urgente:manner ; de façon urgente:manner
optimally.maniere_optimale  adverb       de manière optimale:manner cost=8/0 ; de façon optimale:manner
explicitly.maniere_explicite adverb       de manière explicite:manner ; de façon explicite:manner
comprehensively.maniere_globale adverb       de manière globale:manner cost=8/0 ; de façon globale:manner
peacefully.maniere_pacifique adverb       de manière pacifique:manner ; de façon pacifique:manner
properly.maniere_correcte   adverb       de manière correcte:manner ; de façon correcte:manner
more_thoroughly.maniere_plus adverb       de manière plus approfondie:manner ; de façon plus approfondie:manner
concretely.maniere_concrete adverb       de manière concrète:manner ; de façon concrète:manner
unilaterally.maniere_unilaterale adverb       de manière unilatérale:manner ; de façon unilatérale:manner
independently.maniere_autonome adverb       de manière autonome:manner ; de façon autonome:manner
consistently.maniere_consequente adverb       de manière conséquente:manner ; de façon conséquente:manner
critically.maniere_critique adverb       de manière critique:manner cost=8/0 ; de façon critique:manner
significantly.maniere_importante adverb       de manière importante:manner ; de façon importante:manner
repeatedly.maniere_repetee  adverb       de manière répétée:manner
specifically.maniere_specifique adverb       de manière spécifique:manner ; de façon spécifique:manner
reasonably.maniere_raisonnable adverb       de manière raisonnable:manner ; de façon raisonnable:manner
comprehensively.maniere_exhaustive adverb       de manière exhaustive:manner cost=8/0 ; de façon exhaustive:manner
objectively.maniere_objective adverb       de manière objective:manner ; de façon objective:manner
convincingly.maniere_convaincante adverb       de manière convaincante:manner cost=8/0 ; de façon convaincante:manner
very_clearly.maniere_tres   adverb       de manière très claire:manner ; de façon très claire:manner
rationally.maniere_rationnelle adverb       de manière rationnelle:manner ; de façon rationnelle:manner
quickly.maniere_rapide      adverb       de manière rapide:manner ; de façon rapide:manner
informally.maniere_informelle adverb       de manière informelle:manner cost=8/0 ; de façon informelle:manner
in_more_detail.maniere_plus adverb       de manière plus détaillée:manner cost=8/0 ; de façon plus détaillée:manner
realistically.maniere_realiste adverb       de manière réaliste:manner cost=8/0 ; de façon réaliste:manner
dramatically.maniere_dramatique adverb       de manière dramatique:manner ; de façon dramatique:manner
precisely.maniere_precise   adverb       de manière précise:manner ; de façon précise:manner
directly.maniere_directe    adverb       de manière directe:manner ; de façon directe:manner
openly.maniere_ouverte      adverb       de manière ouverte:manner ; de façon ouverte:manner
seriously.maniere_serieuse  adverb       de manière sérieuse:manner ; de façon sérieuse:manner
drastically.maniere_drastique adverb       de manière drastique:manner ; de façon drastique:manner
comprehensively.maniere_complete adverb       de manière complète:manner ; de façon complète:manner
pragmatically.maniere_pragmatique adverb       de manière pragmatique:manner cost=8/0 ; de façon pragmatique:manner
in_isolation.maniere_isolee adverb       de manière isolée:manner ; de façon isolée:manner
intensively.maniere_intensive adverb       de manière intensive:manner ; de façon intensive:manner
gradually.maniere_progressive adverb       de manière progressive:manner ; de façon progressive:manner
excessively.maniere_excessive adverb       de manière excessive:manner cost=8/0 ; de façon excessive:manner
constantly.maniere_constante adverb       de manière constante:manner ; de façon constante:manner
arbitrarily.maniere_arbitraire adverb       de manière arbitraire:manner ; de façon arbitraire:manner
safely.maniere_sure         adverb       de manière sûre:manner ; de façon sûre:manner
individually.maniere_individuelle adverb       de manière individuelle:manner ; de façon individuelle:manner
similarly.maniere_similaire adverb       de manière similaire:manner cost=8/0 ; de façon similaire:manner
actively.maniere_active     adverb       de manière active:manner ; de façon active:manner
intelligently.maniere_intelligente adverb       de manière intelligente:manner ; de façon intelligente:manner
illegally.maniere_illegale_2 adverb       de manière illégale:manner cost=8/0 ; de façon illégale:manner
radically.maniere_radicale  adverb       de manière radicale:manner ; de façon radicale:manner
exponentially.maniere_exponentielle adverb       de manière exponentielle:manner
effectively.maniere_effective adverb       de manière effective:manner ; de façon effective:manner
irresponsibly.maniere_irresponsable adverb       de manière irresponsable:manner cost=8/0 ; de façon irresponsable:manner
indirectly.maniere_indirecte adverb       de manière indirecte:manner ; de façon indirecte:manner
flexibly.maniere_flexible   adverb       de manière flexible:manner ; de façon flexible:manner
fairly.maniere_juste        adverb       de manière juste:manner ; de façon juste:manner
definitively.maniere_definitive adverb       de manière définitive:manner ; de façon définitive:manner
decisively.maniere_resolue  adverb       de manière résolue:manner ; de façon résolue:manner
clearly.maniere_evidente    adverb       de manière évidente:manner cost=8/0 ; de façon évidente:manner
decisively.maniere_determinante adverb       de manière déterminante:manner ; de façon déterminante:manner
more_precisely.maniere_plus adverb       de manière plus précise:manner ; de façon plus précise:manner
increasingly.maniere_croissante adverb       de manière croissante:manner ; de façon croissante:manner
negatively.maniere_negative adverb       de manière négative:manner ; de façon négative:manner
strictly.maniere_stricte    adverb       de manière stricte:manner ; de façon stricte:manner
continuously.maniere_continue adverb       de manière continue:manner ; de façon continue:manner
practically.maniere_pratique adverb       de manière pratique:manner ; de façon pratique:manner
unconditionally.maniere_inconditionnelle adverb       de manière inconditionnelle:manner ; de façon inconditionnelle:manner
notably.maniere_remarquable adverb       de manière remarquable:manner ; de façon remarquable:manner
vigorously.maniere_energique adverb       de manière énergique:manner ; de façon énergique:manner
professionally.maniere_professionnelle adverb       de manière professionnelle:manner ; de façon professionnelle:manner
unanimously.maniere_unanime adverb       de manière unanime:manner ; de façon unanime:manner
very_positively.maniere_tres adverb       de manière très positive:manner ; de façon très positive:manner
incorrectly.maniere_incorrecte adverb       de manière incorrecte:manner ; de façon incorrecte:manner
visibly.maniere_visible     adverb       de manière visible:manner ; de façon visible:manner
significantly.maniere_sensible adverb       de manière sensible:manner ; de façon sensible:manner
sensibly.maniere_sensee     adverb       de manière sensée:manner ; de façon sensée:manner
dynamically.maniere_dynamique adverb       de manière dynamique:manner ; de façon dynamique:manner
rigorously.maniere_rigoureuse adverb       de manière rigoureuse:manner ; de façon rigoureuse:manner
very_constructively.maniere_tres adverb       de manière très constructive:manner ; de façon très constructive:manner
excellently.maniere_excellente adverb       de manière excellente:manner ; de façon excellente:manner
appropriately.maniere_opportune adverb       de manière opportune:manner ; de façon opportune:manner
preventively.maniere_preventive adverb       de manière préventive:manner ; de façon préventive:manner
significantly.maniere_notable adverb       de manière notable:manner ; de façon notable:manner
blatantly.maniere_flagrante adverb       de manière flagrante:manner cost=8/0 ; de façon flagrante:manner
more_clearly.maniere_plus   adverb       de manière plus claire:manner ; de façon plus claire:manner
improperly.maniere_abusive  adverb       de manière abusive:manner ; de façon abusive:manner
alarmingly.maniere_alarmante adverb       de manière alarmante:manner
wrongfully.maniere_injustifiee adverb       de manière injustifiée:manner ; de façon injustifiée:manner
decisively.maniere_decidee  adverb       de manière décidée:manner ; de façon décidée:manner
inappropriately.maniere_inappropriee adverb       de manière inappropriée:manner cost=8/0 ; de façon inappropriée:manner
unacceptably.maniere_inacceptable adverb       de manière inacceptable:manner cost=8/0 ; de façon inacceptable:manner
more_specifically.maniere_plus adverb       de manière plus spécifique:manner ; de façon plus spécifique:manner
fairly.maniere_impartiale   adverb       de manière impartiale:manner ; de façon impartiale:manner
more_fairly.maniere_plus    adverb       de manière plus équitable:manner ; de façon plus équitable:manner
honestly.maniere_honnete    adverb       de manière honnête:manner ; de façon honnête:manner
crucially.maniere_cruciale  adverb       de manière cruciale:manner cost=8/0 ; de façon cruciale:manner
formally.maniere_formelle   adverb       de manière formelle:manner ; de façon formelle:manner
more_transparently.maniere_plus adverb       de manière plus transparente:manner ; de façon plus transparente:manner
outrageously.maniere_scandaleuse adverb       de manière scandaleuse:manner ; de façon scandaleuse:manner
crucially.maniere_essentielle adverb       de manière essentielle:manner ; de façon essentielle:manner
fundamentally.maniere_fondamentale adverb       de manière fondamentale:manner ; de façon fondamentale:manner
more_coherently.maniere_plus adverb       de manière plus cohérente:manner ; de façon plus cohérente:manner
more_directly.maniere_plus  adverb       de manière plus directe:manner ; de façon plus directe:manner
thoughtfully.maniere_reflechie adverb       de manière réfléchie:manner ; de façon réfléchie:manner
wisely.maniere_judicieuse   adverb       de manière judicieuse:manner ; de façon judicieuse:manner
sufficiently.maniere_suffisante adverb       de manière suffisante:manner ; de façon suffisante:manner
identically.maniere_identique adverb       de manière identique:manner cost=8/0 ; de façon identique:manner
in_a_limited_way.maniere_limitee adverb       de manière limitée:manner ; de façon limitée:manner
in_great_detail.maniere_tres adverb       de manière très détaillée:manner ; de façon très détaillée:manner
worryingly.maniere_inquietante adverb       de manière inquiétante:manner
artificially.maniere_artificielle adverb       de manière artificielle:manner ; de façon artificielle:manner
selectively.maniere_selective adverb       de manière sélective:manner ; de façon sélective:manner
creatively.maniere_creative adverb       de manière créative:manner cost=8/0 ; de façon créative:manner
legitimately.maniere_legitime adverb       de manière légitime:manner ; de façon légitime:manner
usefully.maniere_utile      adverb       de manière utile:manner ; de façon utile:manner
determinedly.maniere_determinee adverb       de manière déterminée:manner ; de façon déterminée:manner
more_intensively.maniere_plus adverb       de manière plus intensive:manner ; de façon plus intensive:manner
categorically.maniere_categorique adverb       de manière catégorique:manner ; de façon catégorique:manner
proportionately.maniere_proportionnee adverb       de manière proportionnée:manner ; de façon proportionnée:manner
legally.maniere_legale      adverb       de manière légale:manner ; de façon légale:manner
freely.maniere_libre        adverb       de manière libre:manner ; de façon libre:manner
successfully.maniere_fructueuse adverb       de manière fructueuse:manner ; de façon fructueuse:manner
unfairly.maniere_injuste    adverb       de manière injuste:manner ; de façon injuste:manner
bilaterally.maniere_bilaterale adverb       de manière bilatérale:manner ; de façon bilatérale:manner
in_a_united_way.maniere_unie adverb       de manière unie:manner ; de façon unie:manner
horizontally.maniere_horizontale adverb       de manière horizontale:manner ; de façon horizontale:manner
conclusively.maniere_concluante adverb       de manière concluante:manner
fraudulently.maniere_frauduleuse adverb       de manière frauduleuse:manner ; de façon frauduleuse:manner
unfairly.maniere_deloyale   adverb       de manière déloyale:manner ; de façon déloyale:manner
very_strictly.maniere_tres  adverb       de manière très stricte:manner ; de façon très stricte:manner
more_widely.maniere_plus    adverb       de manière plus large:manner ; de façon plus large:manner
jointly.maniere_commune     adverb       de manière commune:manner ; de façon commune:manner
drastically.maniere_draconienne adverb       de manière draconienne:manner ; de façon draconienne:manner
superficially.maniere_superficielle adverb       de manière superficielle:manner ; de façon superficielle:manner
more_quickly.maniere_plus   adverb       de manière plus rapide:manner ; de façon plus rapide:manner
additionally.maniere_complementaire adverb       de manière complémentaire:manner ; de façon complémentaire:manner
uniformly.maniere_homogene  adverb       de manière homogène:manner ; de façon homogène:manner
closely.maniere_etroite     adverb       de manière étroite:manner ; de façon étroite:manner
unexpectedly.maniere_inattendue adverb       de manière inattendue:manner cost=8/0 ; de façon inattendue:manner
appropriately.maniere_pertinente adverb       de manière pertinente:manner ; de façon pertinente:manner
wrongly.maniere_erronee     adverb       de manière erronée:manner ; de façon erronée:manner
more_concretely.maniere_plus adverb       de manière plus concrète:manner ; de façon plus concrète:manner
unfairly.maniere_inequitable adverb       de manière inéquitable:manner ; de façon inéquitable:manner
firmly.maniere_ferme        adverb       de manière ferme:manner ; de façon ferme:manner
jointly.maniere_conjointe   adverb       de manière conjointe:manner ; de façon conjointe:manner
harmoniously.maniere_harmonieuse adverb       de manière harmonieuse:manner ; de façon harmonieuse:manner
succinctly.maniere_succincte adverb       de manière succincte:manner ; de façon succincte:manner
environmentally.maniere_ecologique adverb       de manière écologique:manner ; de façon écologique:manner
criminally.maniere_criminelle adverb       de manière criminelle:manner ; de façon criminelle:manner
intensely.maniere_intense   adverb       de manière intense:manner ; de façon intense:manner
very_differently.maniere_tres adverb       de manière très différente:manner ; de façon très différente:manner
collectively.maniere_collective adverb       de manière collective:manner ; de façon collective:manner
diplomatically.maniere_diplomatique adverb       de manière diplomatique:manner ; de façon diplomatique:manner
extensively.maniere_extensive adverb       de manière extensive:manner ; de façon extensive:manner
exceptionally.maniere_exceptionnelle adverb       de manière exceptionnelle:manner ; de façon exceptionnelle:manner
partially.maniere_partielle adverb       de manière partielle:manner ; de façon partielle:manner
very_precisely.maniere_tres adverb       de manière très précise:manner ; de façon très précise:manner
more_appropriately.maniere_plus adverb       de manière plus appropriée:manner ; de façon plus appropriée:manner
very_thoroughly.maniere_tres adverb       de manière très approfondie:manner ; de façon très approfondie:manner
tragically.maniere_tragique adverb       de manière tragique:manner ; de façon tragique:manner
absurdly.maniere_absurde    adverb       de manière absurde:manner ; de façon absurde:manner
more_closely.maniere_plus   adverb       de manière plus étroite:manner ; de façon plus étroite:manner
very_intensively.maniere_tres adverb       de manière très intensive:manner ; de façon très intensive:manner
concisely.maniere_concise   adverb       de manière concise:manner cost=8/0 ; de façon concise:manner
structurally.maniere_structurelle adverb       de manière structurelle:manner ; de façon structurelle:manner
suitably.maniere_adaptee    adverb       de manière adaptée:manner ; de façon adaptée:manner
very_actively.maniere_tres  adverb       de manière très active:manner ; de façon très active:manner
more_importantly.maniere_plus adverb       de manière plus importante:manner ; de façon plus importante:manner
understandably.maniere_comprehensible adverb       de manière compréhensible:manner cost=8/0 ; de façon compréhensible:manner
significantly.maniere_appreciable adverb       de manière appréciable:manner ; de façon appréciable:manner
very_effectively.maniere_tres adverb       de manière très efficace:manner ; de façon très efficace:manner
indefinitely.maniere_illimitee adverb       de manière illimitée:manner ; de façon illimitée:manner
officially.maniere_officielle adverb       de manière officielle:manner ; de façon officielle:manner
properly.maniere_convenable adverb       de manière convenable:manner ; de façon convenable:manner
very_succinctly.maniere_tres adverb       de manière très succincte:manner ; de façon très succincte:manner
early.maniere_precoce       adverb       de manière précoce:manner ; de façon précoce:manner
rigidly.maniere_rigide      adverb       de manière rigide:manner ; de façon rigide:manner
admirably.maniere_admirable adverb       de manière admirable:manner ; de façon admirable:manner
immediately.maniere_immediate adverb       de manière immédiate:manner ; de façon immédiate:manner
traditionally.maniere_traditionnelle adverb       de manière traditionnelle:manner ; de façon traditionnelle:manner
healthily.maniere_saine     adverb       de manière saine:manner ; de façon saine:manner
strongly.maniere_forte      adverb       de manière forte:manner ; de façon forte:manner
more_actively.maniere_plus  adverb       de manière plus active:manner ; de façon plus active:manner
favourably.maniere_favorable adverb       de manière favorable:manner ; de façon favorable:manner
more_intelligently.maniere_plus adverb       de manière plus intelligente:manner ; de façon plus intelligente:manner
more_systematically.maniere_plus adverb       de manière plus systématique:manner ; de façon plus systématique:manner
inadequately.maniere_insuffisante adverb       de manière insuffisante:manner ; de façon insuffisante:manner
very_closely.maniere_tres   adverb       de manière très étroite:manner ; de façon très étroite:manner
with_dignity.maniere_digne  adverb       de manière digne:manner ; de façon digne:manner
particularly.maniere_particuliere adverb       de manière particulière:manner ; de façon particulière:manner
very_responsibly.maniere_tres adverb       de manière très responsable:manner ; de façon très responsable:manner
provisionally.maniere_provisoire adverb       de manière provisoire:manner ; de façon provisoire:manner
very_generally.maniere_tres adverb       de manière très générale:manner ; de façon très générale:manner
strategically.maniere_strategique adverb       de manière stratégique:manner ; de façon stratégique:manner
humanely.maniere_humaine    adverb       de manière humaine:manner ; de façon humaine:manner
extraordinarily.maniere_extraordinaire adverb       de manière extraordinaire:manner ; de façon extraordinaire:manner
very_comprehensively.maniere_tres adverb       de manière très complète:manner ; de façon très complète:manner
more_energetically.maniere_plus adverb       de manière plus énergique:manner ; de façon plus énergique:manner
very_satisfactorily.maniere_tres adverb       de manière très satisfaisante:manner ; de façon très satisfaisante:manner
compulsorily.maniere_obligatoire adverb       de manière obligatoire:manner ; de façon obligatoire:manner
surprisingly.maniere_surprenante adverb       de manière surprenante:manner ; de façon surprenante:manner
massively.maniere_massive   adverb       de manière massive:manner ; de façon massive:manner
anonymously.maniere_anonyme_2 adverb       de manière anonyme:manner cost=8/0 ; de façon anonyme:manner
equally.maniere_equivalente adverb       de manière équivalente:manner ; de façon équivalente:manner
very_rigorously.maniere_tres adverb       de manière très rigoureuse:manner ; de façon très rigoureuse:manner
deliberately.maniere_deliberee adverb       de manière délibérée:manner ; de façon délibérée:manner
unequivocally.maniere_univoque adverb       de manière univoque:manner ; de façon univoque:manner
exactly.maniere_exacte      adverb       de manière exacte:manner ; de façon exacte:manner
illegally.maniere_illicite  adverb       de manière illicite:manner ; de façon illicite:manner
fairly.maniere_loyale       adverb       de manière loyale:manner ; de façon loyale:manner
more_constructively.maniere_plus adverb       de manière plus constructive:manner ; de façon plus constructive:manner
impressively.maniere_impressionnante adverb       de manière impressionnante:manner
similarly.maniere_analogue  adverb       de manière analogue:manner ; de façon analogue:manner
very_negatively.maniere_tres adverb       de manière très négative:manner ; de façon très négative:manner
more_strictly.maniere_plus  adverb       de manière plus stricte:manner ; de façon plus stricte:manner
illegally.maniere_irreguliere adverb       de manière irrégulière:manner ; de façon irrégulière:manner
inadequately.maniere_inadequate adverb       de manière inadéquate:manner ; de façon inadéquate:manner
more_decisively.maniere_plus adverb       de manière plus décisive:manner ; de façon plus décisive:manner
predominantly.maniere_preponderante adverb       de manière prépondérante:manner ; de façon prépondérante:manner
very_broadly.maniere_tres   adverb       de manière très large:manner ; de façon très large:manner
strikingly.maniere_frappante adverb       de manière frappante:manner ; de façon frappante:manner
scientifically.maniere_scientifique adverb       de manière scientifique:manner ; de façon scientifique:manner
violently.maniere_violente  adverb       de manière violente:manner ; de façon violente:manner
more_flexibly.maniere_plus  adverb       de manière plus flexible:manner ; de façon plus flexible:manner
very_directly.maniere_tres  adverb       de manière très directe:manner ; de façon très directe:manner
unacceptably.maniere_inadmissible adverb       de manière inadmissible:manner ; de façon inadmissible:manner
separately.maniere_separee  adverb       de manière séparée:manner ; de façon séparée:manner
simply.maniere_simple       adverb       de manière simple:manner ; de façon simple:manner
very_practically.maniere_tres adverb       de manière très pratique:manner ; de façon très pratique:manner
uniquely.maniere_unique     adverb       de manière unique:manner cost=8/0 ; de façon unique:manner
calmly.maniere_sereine      adverb       de manière sereine:manner ; de façon sereine:manner
flexibly.maniere_souple     adverb       de manière souple:manner ; de façon souple:manner
carefully.maniere_minutieuse adverb       de manière minutieuse:manner ; de façon minutieuse:manner
symbolically.maniere_symbolique adverb       de manière symbolique:manner ; de façon symbolique:manner
voluntarily.maniere_volontaire adverb       de manière volontaire:manner ; de façon volontaire:manner
masterfully.maniere_magistrale adverb       de manière magistrale:manner ; de façon magistrale:manner
logically.maniere_logique   adverb       de manière logique:manner ; de façon logique:manner
automatically.maniere_automatique adverb       de manière automatique:manner ; de façon automatique:manner
more_flexibly.maniere_plus_2 adverb       de manière plus souple:manner ; de façon plus souple:manner
in_advance.maniere_anticipee adverb       de manière anticipée:manner ; de façon anticipée:manner
defensively.maniere_defensive adverb       de manière défensive:manner ; de façon défensive:manner
clearly.maniere_nette       adverb       de manière nette:manner ; de façon nette:manner
methodically.maniere_methodique adverb       de manière méthodique:manner ; de façon méthodique:manner
eloquently.maniere_eloquente adverb       de manière éloquente:manner ; de façon éloquente:manner
shamelessly.maniere_ehontee adverb       de manière éhontée:manner ; de façon éhontée:manner
aggressively.maniere_agressive adverb       de manière agressive:manner cost=8/0 ; de façon agressive:manner
urgently.maniere_pressante  adverb       de manière pressante:manner ; de façon pressante:manner
carefully.maniere_prudente  adverb       de manière prudente:manner ; de façon prudente:manner
in_a_biased_way.maniere_partiale adverb       de manière partiale:manner ; de façon partiale:manner
acutely.maniere_aigue       adverb       de manière aiguë:manner ; de façon aiguë:manner
operationally.maniere_operationnelle adverb       de manière opérationnelle:manner ; de façon opérationnelle:manner
marginally.maniere_marginale adverb       de manière marginale:manner ; de façon marginale:manner
regrettably.maniere_regrettable adverb       de manière regrettable:manner ; de façon regrettable:manner
similarly.maniere_comparable adverb       de manière comparable:manner ; de façon comparable:manner
brilliantly.maniere_eclatante adverb       de manière éclatante:manner ; de façon éclatante:manner
amicably.maniere_amicale    adverb       de manière amicale:manner ; de façon amicale:manner
demonstrably.maniere_demontrable adverb       de manière démontrable:manner ; de façon démontrable:manner
competently.maniere_competente adverb       de manière compétente:manner ; de façon compétente:manner
blindly.maniere_aveugle     adverb       de manière aveugle:manner ; de façon aveugle:manner
steadily.maniere_stable     adverb       de manière stable:manner ; de façon stable:manner
unquestionably.maniere_indiscutable adverb       de manière indiscutable:manner ; de façon indiscutable:manner
dangerously.maniere_dangereuse adverb       de manière dangereuse:manner ; de façon dangereuse:manner
economically.maniere_econome adverb       de manière économe:manner ; de façon économe:manner
competitively.maniere_competitive adverb       de manière compétitive:manner cost=8/0 ; de façon compétitive:manner
implicitly.maniere_implicite adverb       de manière implicite:manner ; de façon implicite:manner
efficiently.maniere_efficiente adverb       de manière efficiente:manner ; de façon efficiente:manner
naturally.maniere_naturelle adverb       de manière naturelle:manner ; de façon naturelle:manner
vaguely.maniere_vague       adverb       de manière vague:manner ; de façon vague:manner
courageously.maniere_courageuse adverb       de manière courageuse:manner ; de façon courageuse:manner
excessively.maniere_demesuree adverb       de manière démesurée:manner ; de façon démesurée:manner
insidiously.maniere_insidieuse adverb       de manière insidieuse:manner ; de façon insidieuse:manner
strangely.maniere_etrange   adverb       de manière étrange:manner ; de façon étrange:manner
internally.maniere_interne  adverb       de manière interne:manner ; de façon interne:manner
terribly.maniere_effroyable adverb       de manière effroyable:manner ; de façon effroyable:manner
moderately.maniere_moderee  adverb       de manière modérée:manner ; de façon modérée:manner
cruelly.maniere_cruelle     adverb       de manière cruelle:manner ; de façon cruelle:manner
passively.maniere_passive   adverb       de manière passive:manner ; de façon passive:manner
cynically.maniere_cynique   adverb       de manière cynique:manner ; de façon cynique:manner
spontaneously.maniere_spontanee adverb       de manière spontanée:manner ; de façon spontanée:manner
undeniably.maniere_incontestable adverb       de manière incontestable:manner ; de façon incontestable:manner
interestingly.maniere_interessante adverb       de manière intéressante:manner ; de façon intéressante:manner
hastily.maniere_precipitee  adverb       de manière précipitée:manner ; de façon précipitée:manner
validly.maniere_valable     adverb       de manière valable:manner ; de façon valable:manner
similarly.maniere_semblable adverb       de manière semblable:manner ; de façon semblable:manner
simultaneously.maniere_simultanee adverb       de manière simultanée:manner ; de façon simultanée:manner
shamefully.maniere_honteuse adverb       de manière honteuse:manner ; de façon honteuse:manner
unintentionally.maniere_involontaire adverb       de manière involontaire:manner ; de façon involontaire:manner
universally.maniere_universelle adverb       de manière universelle:manner ; de façon universelle:manner
inadequately.maniere_inadaptee adverb       de manière inadaptée:manner ; de façon inadaptée:manner
economically.maniere_economique adverb       de manière économique:manner ; de façon économique:manner
frankly.maniere_franche     adverb       de manière franche:manner ; de façon franche:manner
normally.maniere_normale    adverb       de manière normale:manner ; de façon normale:manner
equally.maniere_egalitaire  adverb       de manière égalitaire:manner ; de façon égalitaire:manner
inevitably.maniere_inevitable adverb       de manière inévitable:manner ; de façon inévitable:manner
in_a_sustained_way.maniere_soutenue adverb       de manière soutenue:manner ; de façon soutenue:manner
gradually.maniere_graduelle adverb       de manière graduelle:manner ; de façon graduelle:manner
unnecessarily.maniere_inutile adverb       de manière inutile:manner ; de façon inutile:manner
theoretically.maniere_theorique adverb       de manière théorique:manner ; de façon théorique:manner
irreparably.maniere_irreparable adverb       de manière irréparable:manner ; de façon irréparable:manner
faithfully.maniere_fidele   adverb       de manière fidèle:manner ; de façon fidèle:manner
undoubtedly.maniere_indubitable adverb       de manière indubitable:manner ; de façon indubitable:manner
empirically.maniere_empirique adverb       de manière empirique:manner ; de façon empirique:manner
improperly.maniere_inconvenante adverb       de manière inconvenante:manner ; de façon inconvenante:manner
symmetrically.maniere_symetrique adverb       de manière symétrique:manner ; de façon symétrique:manner
alarmingly.maniere_preoccupante adverb       de manière préoccupante:manner ; de façon préoccupante:manner
proportionally.maniere_proportionnelle adverb       de manière proportionnelle:manner ; de façon proportionnelle:manner
ethically.maniere_ethique   adverb       de manière éthique:manner ; de façon éthique:manner
sustainably.maniere_soutenable adverb       de manière soutenable:manner ; de façon soutenable:manner
traditionally.maniere_classique adverb       de manière classique:manner ; de façon classique:manner
ridiculously.maniere_ridicule adverb       de manière ridicule:manner ; de façon ridicule:manner
excessively.maniere_exageree adverb       de manière exagérée:manner ; de façon exagérée:manner
wisely.maniere_avisee       adverb       de manière avisée:manner ; de façon avisée:manner
absolutely.maniere_absolue  adverb       de manière absolue:manner ; de façon absolue:manner
attentively.maniere_attentive adverb       de manière attentive:manner ; de façon attentive:manner
specially.maniere_speciale  adverb       de manière spéciale:manner ; de façon spéciale:manner
offensively.maniere_offensive adverb       de manière offensive:manner ; de façon offensive:manner
widely.maniere_etendue      adverb       de manière étendue:manner ; de façon étendue:manner
markedly.maniere_marquee    adverb       de manière marquée:manner ; de façon marquée:manner
occasionally.maniere_occasionnelle adverb       de manière occasionnelle:manner ; de façon occasionnelle:manner
overwhelmingly.maniere_ecrasante adverb       de manière écrasante:manner ; de façon écrasante:manner
incorrectly.maniere_inexacte adverb       de manière inexacte:manner ; de façon inexacte:manner
obviously.maniere_manifeste adverb       de manière manifeste:manner ; de façon manifeste:manner
concurrently.maniere_concomitante adverb       de manière concomitante:manner ; de façon concomitante:manner
conventionally.maniere_conventionnelle adverb       de manière conventionnelle:manner ; de façon conventionnelle:manner
sporadically.maniere_sporadique adverb       de manière sporadique:manner ; de façon sporadique:manner
predictably.maniere_previsible adverb       de manière prévisible:manner ; de façon prévisible:manner
ideologically.maniere_ideologique adverb       de manière idéologique:manner ; de façon idéologique:manner
decently.maniere_decente    adverb       de manière décente:manner ; de façon décente:manner
intermittently.maniere_intermittente adverb       de manière intermittente:manner ; de façon intermittente:manner
unusually.maniere_inhabituelle adverb       de manière inhabituelle:manner ; de façon inhabituelle:manner
inexorably.maniere_inexorable adverb       de manière inexorable:manner ; de façon inexorable:manner
recklessly.maniere_imprudente adverb       de manière imprudente:manner ; de façon imprudente:manner
calmly.maniere_calme        adverb       de manière calme:manner ; de façon calme:manner
electronically.maniere_electronique adverb       de manière électronique:manner ; de façon électronique:manner
widely.maniere_large        adverb       de manière large:manner ; de façon large:manner
mutually.maniere_reciproque adverb       de manière réciproque:manner ; de façon réciproque:manner
inextricably.maniere_inextricable adverb       de manière inextricable:manner ; de façon inextricable:manner
sadly.maniere_deplorable    adverb       de manière déplorable:manner ; de façon déplorable:manner
enthusiastically.maniere_enthousiaste adverb       de manière enthousiaste:manner ; de façon enthousiaste:manner
consciously.maniere_consciente adverb       de manière consciente:manner ; de façon consciente:manner
retroactively.maniere_retroactive adverb       de manière rétroactive:manner ; de façon rétroactive:manner
encouragingly.maniere_encourageante adverb       de manière encourageante:manner ; de façon encourageante:manner
wisely.maniere_sage         adverb       de manière sage:manner ; de façon sage:manner
belatedly.maniere_tardive   adverb       de manière tardive:manner ; de façon tardive:manner
severely.maniere_severe     adverb       de manière sévère:manner ; de façon sévère:manner
temporarily.maniere_temporaire adverb       de manière temporaire:manner ; de façon temporaire:manner
chronically.maniere_chronique adverb       de manière chronique:manner ; de façon chronique:manner
compulsively.maniere_compulsive adverb       de manière compulsive:manner
generously.maniere_genereuse adverb       de manière généreuse:manner ; de façon généreuse:manner
conclusively.maniere_probante adverb       de manière probante:manner ; de façon probante:manner
exclusively.maniere_exclusive adverb       de manière exclusive:manner ; de façon exclusive:manner
discreetly.maniere_discrete_2 adverb       de manière discrète:manner cost=8/0 ; de façon discrète:manner
retrospectively.maniere_retrospective adverb       de manière rétrospective:manner ; de façon rétrospective:manner
some_time_after.later       preposition  quelque temps après (theme:np|que) cost=-1/0
some_time_before.earlier    preposition  quelque temps avant (theme:np|que+subj) cost=-1/0
by_almost_half.reduce       adverb       de près de moitié:manner
by_more_than_half.reduce    adverb       de plus de moitié:manner
for_someone_to.result       preposition  pour (theme:que+subj) cost=never/0
